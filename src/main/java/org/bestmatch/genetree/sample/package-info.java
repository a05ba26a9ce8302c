/** Draws rooted, reconciled gene trees from the posterior. */
@NullMarked
package org.bestmatch.genetree.sample;

import org.jspecify.annotations.NullMarked;
