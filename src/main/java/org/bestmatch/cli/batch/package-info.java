/** Families as a stream: in parallel, in order and within memory, and split among tasks and merged again. */
@NullMarked
package org.bestmatch.cli.batch;

import org.jspecify.annotations.NullMarked;
