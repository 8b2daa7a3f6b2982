package say

import "github.com/clampcheck/clampcheck/internal/result"

// Approval words a waiver for a document that is filed. It is empty where there is none.
func Approval(waiver *result.Waiver) string {
	if waiver == nil {
		return ""
	}
	text := "Waived by " + waiver.Approver
	if waiver.Lapsed != "" {
		text = "The waiver has lapsed (" + waiver.Lapsed + "). It was given by " + waiver.Approver
	}
	if waiver.Value != "" {
		text += " for " + waiver.Value
	}
	if waiver.Expires != "" {
		text += " until " + waiver.Expires
	}
	return text + ": “" + waiver.Reason + "”"
}
