/** A gene family, the distances between its genes, and the tree of its species. */
@NullMarked
package org.bestmatch.data.family;

import org.jspecify.annotations.NullMarked;
