<script lang="ts">
  import type { Unit } from "./shapes";

  export let text: string;
  const UNITS = ["mm", "in"] as const;
  let unit: Unit = "mm";
  $: unit = UNITS.includes(text as Unit) ? (text as Unit) : "mm";
</script>

<p>{unit}</p>
