/** Rooted trees as flat arrays, and the queries on them. */
@NullMarked
package org.bestmatch.tree;

import org.jspecify.annotations.NullMarked;
