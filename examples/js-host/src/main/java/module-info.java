module com.example.reviews {
    requires dev.concerto;
}
