package org.bestmatch.simulation.chromosome;

/** The place of a simulated gene, which is a point. Chromosomes and positions count from 0. */
public record Site(int chromosome, int position, boolean forward) {}
