package report

// documents are the formats that are filed and signed.
var documents = []Format{}
