#!/usr/bin/env node
import { createRequire } from 'node:module';

// The command is built as CommonJS, whose chunks Node loads sooner.
createRequire(import.meta.url)('./command.cjs');
