package org.bestmatch.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.testing.Proteins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proteins are one gene where their headers say so, and never on a guess. */
class IsoformsTest {
    private static final String LONG = Proteins.random(1, 200);

    /** These say the gene, so even unlike sequences are its isoforms. The third header is another gene's. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            P1.1 pep gene:ENSG01.2 gene_symbol:A      ! P2.1 pep gene:ENSG01.2 gene_symbol:A  ! P3.1 pep gene:ENSG02.1 gene_symbol:A
            lcl|a [gene=A] [db_xref=CCDS:1,GeneID:7]  ! lcl|b [gene=A] [db_xref=GeneID:7]     ! lcl|c [gene=A] [db_xref=GeneID:71]
            lcl|a [gene=tuf] [locus_tag=b1]           ! lcl|b [locus_tag=b1]                  ! lcl|c [gene=tuf] [locus_tag=b2]
            NP_1.1 A [organism=Mus] [GeneID=7]        ! NP_2.1 A [organism=Mus] [GeneID=7]    ! NP_3.1 A [organism=Mus] [GeneID=8]
            FBpp1 type=x; parent=FBgn01,FBtr1;        ! FBpp2 type=x; parent=FBgn01,FBtr2;    ! FBpp3 type=x; parent=FBgn02,FBtr3;
            Potri.1G1.1.p pacid=1 locus=Potri.1G1     ! Potri.1G1.2.p pacid=2 locus=Potri.1G1 ! Potri.1G2.1.p pacid=3 locus=Potri.1G2
            2L52.1a gene=WBGene00007 locus=a-1         ! 2L52.1b gene=WBGene00007 locus=a-1     ! 2L52.2 gene=WBGene00008 locus=a-2
            TRINITY_DN1_c0_g1_i1.p1                   ! TRINITY_DN1_c0_g1_i2.p1               ! TRINITY_DN1_c0_g11_i1.p1
            comp1_c0_seq1                             ! comp1_c0_seq2                         ! comp1_c1_seq1
            NODE_1_length_9_cov_1.5_g4_i0             ! NODE_7_length_8_cov_2.5_g4_i1         ! NODE_2_length_9_cov_1.5_g5_i0
            MSTRG.1.1.p1                              ! MSTRG.1.2.p1                          ! MSTRG.11.1.p1
            PB.3.1|chr1:1-9                           ! PB.3.2|chr1:1-8                       ! PB.4.1|chr1:1-9
            g1.t1                                     ! g1.t2                                 ! g11.t1
            anno1.file_1_g5.t1                        ! anno1.file_1_g5.t2                    ! anno2.file_1_g5.t1
            FUN_000001-T1 FUN_000001                  ! FUN_000001-T2 FUN_000001              ! FUN_000002-T1 FUN_000002
            maker-s1-snap-gene-0.4-mRNA-1 protein     ! maker-s1-snap-gene-0.4-mRNA-2 protein ! maker-s1-snap-gene-0.5-mRNA-1 protein
            AGAP000002-PA                             ! AGAP000002-PB                         ! AGAP000003-PA
            AT1G01020.1 | Symbols: ARV1               ! AT1G01020.2 | Symbols: ARV1           ! AT1G01030.1 | Symbols: NGA3
            evm.model.s1.7 evm.TU.s1.7                ! evm.model.s1.7.1.5d1 evm.TU.s1.7      ! evm.model.s1.8 evm.TU.s1.8
            GWHP01 mRNA=GWHT01 Gene=GWHG000001        ! GWHP02 mRNA=GWHT02 Gene=GWHG000001    ! GWHP03 mRNA=GWHT03 Gene=GWHG000002
            P1|T1|ENSG00000000001.2|-|A-201|A|200     ! P2|T2|ENSG00000000001.2|-|A-202|A|90  ! P3|T3|ENSG00000000002.1|-|B-201|B|200
            sp|P04637|P53_HUMAN Antigen               ! sp|P04637-2|P53_HUMAN Isoform 2       ! sp|P04638|A_RAT Other
            """)
    void identifiers(String one, String isoform, String other) {
        Isoforms isoforms = of(protein(one, LONG), protein(isoform, Proteins.random(2, 90)), protein(other, LONG));
        assertThat(isoforms.dropped("s"))
                .extracting(row -> row.gene() + " " + row.kept())
                .containsExactly(name(isoform) + " " + name(one));
    }

    /** These may be said of paralogs too, so the sequences decide. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            XP_1.1 kinase 3 isoform X1 [Mus musculus] ! XP_2.1 kinase 3 isoform X2 [Mus musculus]
            NP_1.1 kinase isoform a precursor [Mus]   ! XP_2.1 PREDICTED: kinase isoform X1 [Mus]
            NP_1.1 zeste, isoform A [Drosophila]      ! NP_2.1 zeste, isoform B [Drosophila]
            sp|P1|A_HUMAN A OS=Homo GN=ABC PE=1       ! tr|Q2|Q2_HUMAN A OS=Homo GN=ABC PE=1
            rna1 gene=abc                             ! rna2 gene=abc
            rna1 gene=hsp110                          ! rna2 gene=hsp110
            Contig7.t1                                ! Contig7.t2
            Zm1eb10_P001                              ! Zm1eb10_P002
            Bra01G10.1                                ! Bra01G10.2
            Os01t0100-01                              ! Os01t0100-02
            Sobic.1G1.1.p                             ! Sobic.1G1.2.p
            """)
    void symbolsAndTitles(String one, String other) {
        assertThat(of(protein(one, LONG), protein(other, Proteins.skippingAnExon(LONG)))
                        .kept())
                .extracting(Protein::name)
                .containsExactly(name(one));
        for (int every : new int[] {4, 15, 60}) {
            assertThat(of(protein(one, LONG), protein(other, Proteins.diverged(LONG, every)))
                            .kept())
                    .hasSize(2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            WP_012345.1 transposase [Escherichia coli] ! WP_012346.1 transposase [Escherichia coli]
            P0C0L4                                     ! P0C0L5
            A0A024T1                                   ! A0A024T2
            ABCD_00010                                 ! ABCD_00020
            YBR191W-A                                  ! YBR191W-B
            XP_1.1 histone H4 [Mus musculus]           ! XP_2.1 histone H4 [Mus musculus]
            """)
    void nothingElseMakesAGene(String one, String other) {
        Isoforms isoforms = of(protein(one, LONG), protein(other, Proteins.skippingAnExon(LONG)));
        assertThat(isoforms.kept()).hasSize(2);
        assertThat(isoforms.suspects()).extracting(Protein::name).containsExactly(name(other));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Contig7.", "contig_1_", "evm.model.scaffold1."})
    void whereALastNumberCountsTheGenesOfAContigIdenticalCopiesStayApart(String stem) {
        Protein[] all = IntStream.range(0, 12)
                .mapToObj(i -> protein(stem + i, i < 2 ? LONG : Proteins.random(i, 100)))
                .toArray(Protein[]::new);
        assertThat(of(all).kept()).hasSize(12);
    }

    @Test
    void ofEqualLengthsTheFirstNameIsKeptInAnyOrder() {
        assertThat(of(protein("g1.t2", LONG), protein("g1.t1", LONG)).kept())
                .extracting(Protein::name)
                .containsExactly("g1.t1");
    }

    @Test
    void aWholeProteomeIsNoGene() {
        Protein[] all = IntStream.rangeClosed(0, Isoforms.MAX_ISOFORMS)
                .mapToObj(i -> protein("p" + i + " gene:G1", "MK"))
                .toArray(Protein[]::new);
        assertThatThrownBy(() -> of(all)).hasMessageContaining("more than the limit of 2000 isoforms");
    }

    private static Isoforms of(Protein... proteins) {
        return new Isoforms(List.of(proteins), protein -> Optional.empty());
    }

    private static Protein protein(String header, String residues) {
        return new Protein(
                name(header), header.substring(name(header).length()).strip(), residues, "", Optional.empty());
    }

    private static String name(String header) {
        return header.split(" ", 2)[0];
    }
}
