<script setup lang="ts">
import type { PropType } from "vue";
import type { Shape } from "./shapes";

defineProps({
  shape: {
    type: Object as PropType<Shape>,
    validator: (shape: Shape) => shape.kind === "circle" && Boolean(shape.radius),
  },
  sizes: { type: Array as () => number[] },
});
defineEmits({ close: null as (() => boolean) | null });
</script>

<template><p>{{ shape }}</p></template>
