/** Alignments, and the models of how their columns change. */
@NullMarked
package org.bestmatch.data.sequence;

import org.jspecify.annotations.NullMarked;
