<script lang="ts">
  import type { Circle, Shape } from "./shapes";

  export let shape: Shape;
  let area = 0;
  $: area = (shape as Circle).radius ** 2;
</script>

<p>{area}</p>
