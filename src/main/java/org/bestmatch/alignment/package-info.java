/** Aligns the sequences of a family, itself or with MAFFT. This is the one package that starts another program. */
@NullMarked
package org.bestmatch.alignment;

import org.jspecify.annotations.NullMarked;
