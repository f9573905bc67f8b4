<script setup lang="ts">
import { computed } from "vue";
import type { Circle, Shape, Unit } from "./shapes";

const props = defineProps<{ shape: Shape; unit: Unit }>();

function expectCircle(value: Shape): Circle {
  if (value.kind !== "circle") throw new TypeError("Expected a Circle");
  return value;
}

const area = computed(() => expectCircle(props.shape).radius ** 2);
const label = props.unit.toUpperCase();
</script>

<template>
  <p :title="unit as Unit">{{ area }} {{ label }}</p>
</template>
