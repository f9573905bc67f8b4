<script lang="ts">
  import type { Circle, Shape } from "./shapes";

  let { shape }: { shape: Shape } = $props();

  function expectCircle(value: Shape): Circle {
    if (value.kind !== "circle") throw new TypeError("Expected a Circle");
    return value;
  }

  const area = $derived(expectCircle(shape).radius ** 2);

  async function measure(): Promise<boolean> {
    const circle = shape as Circle;
    await Promise.resolve();
    return Boolean(circle.radius);
  }
</script>

<button title={shape.kind as string} onclick={measure}>{area}</button>
