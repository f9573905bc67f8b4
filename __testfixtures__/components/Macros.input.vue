<script setup lang="ts">
import type { PropType } from "vue";
import type { Circle, Shape } from "./shapes";

defineProps({
  shape: {
    type: Object as PropType<Shape>,
    validator: (shape: Shape) => Boolean((shape as Circle).radius),
  },
  sizes: { type: Array as () => number[] },
});
defineEmits({ close: null as (() => boolean) | null });
</script>

<template><p>{{ shape }}</p></template>
