/** Fits the parameters that families share. */
@NullMarked
package org.bestmatch.genetree.fit;

import org.jspecify.annotations.NullMarked;
