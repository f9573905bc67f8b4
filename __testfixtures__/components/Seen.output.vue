<script setup lang="ts">
import type { Shape } from "./shapes";

const shapes = new Map<string, Shape>();
const first = shapes.get("first") as Shape;
</script>

<template><p>{{ first.kind }}</p></template>
