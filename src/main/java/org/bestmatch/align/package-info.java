/** Aligns the sequences of a family with MAFFT. This is the one package that starts another program. */
@NullMarked
package org.bestmatch.align;

import org.jspecify.annotations.NullMarked;
