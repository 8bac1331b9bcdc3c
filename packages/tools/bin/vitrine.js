#!/usr/bin/env node
// Not the build itself: a package manager links a command only if its file is there at the install.
import '../dist/command.js';
