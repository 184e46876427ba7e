import { runClassic } from './compat/main.ts';
import { readInvocation } from './runtime/invocation.ts';
import { leave } from './runtime/leave.ts';

leave(runClassic(readInvocation()));
