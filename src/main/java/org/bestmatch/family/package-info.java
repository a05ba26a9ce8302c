/** A gene family, the distances between its genes, and the tree of its species. */
@NullMarked
package org.bestmatch.family;

import org.jspecify.annotations.NullMarked;
