<script setup lang="ts">
import { computed } from "vue";
import type { Circle, Shape, Unit } from "./shapes";

const props = defineProps<{ shape: Shape; unit: Unit }>();
const area = computed(() => (props.shape as Circle).radius ** 2);
const label = (props.unit as Unit).toUpperCase();
</script>

<template>
  <p :title="unit as Unit">{{ area }} {{ label }}</p>
</template>
