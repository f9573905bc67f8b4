<script lang="tsx">
export interface Row<T> {
  value: T;
}
</script>

<script setup lang="tsx" generic="T extends string">
const props = defineProps<{ row: Row<T> }>();
const own = (): T => props.row.value as T;
const other = (): T => "other" as T;
</script>

<template><p>{{ own() }} {{ other() }}</p></template>
