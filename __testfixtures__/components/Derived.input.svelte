<script lang="ts">
  import type { Circle, Shape } from "./shapes";

  let { shape }: { shape: Shape } = $props();
  const area = $derived((shape as Circle).radius ** 2);

  async function measure(): Promise<boolean> {
    const circle = shape as Circle;
    await Promise.resolve();
    return Boolean(circle.radius);
  }
</script>

<button title={shape.kind as string} onclick={measure}>{area}</button>
