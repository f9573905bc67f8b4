<script lang="ts">
  let { shape }: { shape: Shape } = $props();

  function isCircle(value: Shape): value is Circle {
    return value.kind === "circle";
  }

  function hasSize(other: Shape): boolean {
    return isCircle(other) && Boolean(other.radius);
  }
</script>

<script module lang="ts">
  import type { Circle, Shape } from "./shapes";

  export const isLarge = (shape: Shape): boolean => (shape as Circle).radius > 9;
</script>

<p>{hasSize(shape)}</p>
