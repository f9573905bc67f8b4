<script setup lang="ts">
import { inject, type Ref, ref } from "vue";
import type { Circle } from "./shapes";

const hovered = ref<Circle>();
const chosen = ref() as Ref<Circle>;
const shared = inject("circle") as Circle | undefined;
const all = ref<Circle[]>([]);
const given = inject("circles", []) as Circle[];
</script>

<template>
  <p>{{ hovered?.radius }} {{ chosen.radius }} {{ shared?.radius }} {{ all[0].radius }} {{ given[0].radius }}</p>
</template>
