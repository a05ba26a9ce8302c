/** Evolutionary distances between genes, from an alignment or a tree, and trees from distances. */
@NullMarked
package org.bestmatch.genetree.distance;

import org.jspecify.annotations.NullMarked;
