package e2e

import (
	"testing"

	"kingpost/web/internal/browser"
)

// TestWebKit runs again, in Safari's engine, the tests of what an engine could lose or get wrong.
func TestWebKit(t *testing.T) {
	for _, name := range browser.WebKitTools {
		tool(t, name)
	}
	for name, test := range map[string]func(*testing.T){
		"quick edits":      TestManyQuickEditsLeaveTheLinkAndNavigationWorking,
		"refused history":  TestAHistoryThatRefusesChangesStopsNothing,
		"opened as a file": TestOpenedAsAFileThePageShowsNoAnswer,
		"moving about":     TestMovingAboutSetsTheTitleAndFocusAndKeepsTheHeadsLinks,
		"lists":            TestAListShowsWhatWasPicked,
		"linked loads":     TestProjectCarriesALiveLoadFromJoistToPost,
		"schedule edits":   TestASizeAndASpanAreChangedInTheSchedule,
		"storage notice":   TestTheProjectSaysHowSafeItIs,
		"storage limit":    TestStorageHoldsTheMembersThatThePageSays,
		"full storage":     TestProjectSaysAtOnceThatStorageIsFull,
		"page count":       TestAHouseIsSetAPageToAMember,
		"printed pages":    TestPagesHoldEverythingAndAreNumbered,
		"released storage": TestReleasedStorageOpensWhole,
	} {
		t.Run(name, test)
	}
}
