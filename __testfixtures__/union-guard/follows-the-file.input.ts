#!/usr/bin/env node
// Copyright the authors. Licensed under MIT.
'use strict'

// Runs one job.
export function run(job: Job): string {
	if (!job) {
		return ''
	}
	const name = 'job'
	;(job as Shell).argv.push(name)
	return name
}

interface Shell { kind: 'shell'; argv: string[] }
type Job = Shell | { kind: 'noop' }
