module embedder {
    requires io.crmpath;
}
