#!/usr/bin/env node
// Copyright the authors. Licensed under MIT.
'use strict'

function isShell(value: Job): value is Shell {
	return value.kind === 'shell'
}

// Runs one job.
export function run(job: Job): string {
	if (!job) {
		return ''
	}
	const name = 'job'
	if (!isShell(job)) {
		throw new TypeError('Expected job to be a Shell')
	}
	job.argv.push(name)
	return name
}

interface Shell { kind: 'shell'; argv: string[] }
type Job = Shell | { kind: 'noop' }
