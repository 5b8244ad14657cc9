#!/usr/bin/env node
// Starts the bundled program from V8's cache of its compiled code, since compiling takes longer than checking a small file.
// The build makes the cache. Another version of Node sets it aside and compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Module } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const [filename, cache] = [join(__dirname, 'program.js'), join(__dirname, 'program.cache')];
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
// The build sees to it that the code is ASCII. Read as UTF-8, one accent in a copyright notice would double its size in memory.
const script = new Script(Module.wrap(readFileSync(filename, 'latin1')), { filename, cachedData });

// At the end it holds the functions that were called, too.
if (process.env.BATCHDESK_WRITE_CODE_CACHE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));

const program = new Module(filename);
// The spreadsheet library is loaded on demand, and requires what it shares with the program.
require.cache[filename] = Object.assign(program, { filename, loaded: true });
script.runInThisContext()(program.exports, require, program, filename, __dirname);
