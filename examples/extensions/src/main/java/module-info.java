/** Without this file the same programs run on the class path. */
module org.example.extensions {
    requires io.crmpath;

    // Lets crmpath read the Java records in Inbox.
    opens org.example.extensions to io.crmpath;
}
