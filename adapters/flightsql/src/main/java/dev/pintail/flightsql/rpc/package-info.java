/** Flight's calls over gRPC, made on Arrow's generated stubs. Messages wait on the heap and become Arrow buffers only on the reading thread, so a cancelled call leaves nothing in an allocator. */
@NullMarked
package dev.pintail.flightsql.rpc;

import org.jspecify.annotations.NullMarked;
