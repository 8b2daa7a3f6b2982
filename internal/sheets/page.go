package sheets

import "github.com/xuri/excelize/v2"

const a4 = 9

// printAcross has a sheet print on A4, landscape, one page wide.
func (s *sheet) printAcross() {
	s.try(s.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	s.try(s.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}
