#!/bin/sh
# Builds the package after `npm ci`, before `npm pack`, and on an install from git.
set -e
# For a global install from git, npm passes --global on to the step that should fetch the build tools.
[ -d node_modules/tsx ] || npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts
npm run --global=false --silent build
