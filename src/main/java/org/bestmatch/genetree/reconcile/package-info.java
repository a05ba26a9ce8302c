/** Duplications, transfers and losses: the probability of a gene tree given the species tree. */
@NullMarked
package org.bestmatch.genetree.reconcile;

import org.jspecify.annotations.NullMarked;
