module com.example.refunds {
    requires dev.concerto;

    // Concerto reads the records that it is given through their public accessors.
    exports com.example.refunds;
}
