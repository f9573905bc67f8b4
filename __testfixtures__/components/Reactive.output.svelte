<script lang="ts">
  import type { Circle, Shape } from "./shapes";

  export let shape: Shape;
  let area = 0;

  function expectCircle(value: Shape): Circle {
    if (value.kind !== "circle") throw new TypeError("Expected a Circle");
    return value;
  }

  $: area = expectCircle(shape).radius ** 2;
</script>

<p>{area}</p>
