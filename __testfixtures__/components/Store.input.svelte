<script lang="ts">
  import { writable } from "svelte/store";

  const count = writable(0);
  const limit = writable<number | undefined>();
  const twice = (): number => ($count as number) * 2;
  const most = (): number => $limit as number;
</script>

<p>{twice()} {most()}</p>
