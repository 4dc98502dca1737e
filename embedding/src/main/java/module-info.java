/** All that a host needs: the polyglot API, with the language {@code concerto} behind it. */
module dev.concerto {
    requires transitive org.graalvm.polyglot;
    requires dev.concerto.language;
}
