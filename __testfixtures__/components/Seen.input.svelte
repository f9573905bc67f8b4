<script lang="ts">
  import type { Shape } from "./shapes";

  const shapes = new Map<string, Shape>();
  const first = shapes.get("first") as Shape;
  const count = shapes.size as number;
</script>

<p>{first.kind} {count}</p>
