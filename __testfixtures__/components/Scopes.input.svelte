<script lang="ts">
  let { shape }: { shape: Shape } = $props();

  function hasSize(other: Shape): boolean {
    return Boolean((other as Circle).radius);
  }
</script>

<script module lang="ts">
  import type { Circle, Shape } from "./shapes";

  export const isLarge = (shape: Shape): boolean => (shape as Circle).radius > 9;
</script>

<p>{hasSize(shape)}</p>
