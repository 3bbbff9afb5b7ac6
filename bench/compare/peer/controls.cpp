// The scenes that are made of controls.
#include "scenes.h"
#include <wx/imaglist.h>
#include <wx/listctrl.h>

namespace {

const int GAP = 6, ROW_HEIGHT = 28, LIST_COLUMNS = 6;
const char* const HEADINGS[LIST_COLUMNS] = {"Order", "Customer", "Parcel", "Invoice", "Route", "Depot"};

// Fills a panel with rows of ten controls, wrapped at `columns`. Returns the first label.
wxStaticText* FillForm(wxWindow* panel, int controls, int columns = 10) {
  const wxString choices[] = {"Standard", "Express", "Collect"};
  auto* grid = new wxFlexGridSizer(columns, GAP, GAP);
  wxStaticText* first = nullptr;
  auto add = [&](wxWindow* control) { grid->Add(control, 0, wxEXPAND); };
  for (int row = 0; row < controls / 10; row++) {
    auto numbered = [&](const char* text) { return wxString::Format("%s %d", text, row); };
    auto* label =
        new wxStaticText(panel, wxID_ANY, numbered("Order"), wxDefaultPosition, wxSize(120, -1), wxST_NO_AUTORESIZE);
    if (!first) first = label;
    add(label);
    add(new wxTextCtrl(panel, wxID_ANY, numbered("Customer")));
    add(new wxStaticText(panel, wxID_ANY, numbered("Delivery")));
    auto* choice = new wxChoice(panel, wxID_ANY, wxDefaultPosition, wxDefaultSize, 3, choices);
    choice->SetSelection(row % 3);
    add(choice);
    auto* check = new wxCheckBox(panel, wxID_ANY, numbered("Paid"));
    check->SetValue(row % 2 == 0);
    add(check);
    add(new wxStaticText(panel, wxID_ANY, numbered("Note")));
    add(new wxTextCtrl(panel, wxID_ANY, numbered("Door")));
    add(new wxSlider(panel, wxID_ANY, row * 7 % 100, 0, 100));
    auto* gauge = new wxGauge(panel, wxID_ANY, 100);
    gauge->SetValue(row * 13 % 100);
    grid->Add(gauge, 0, wxALIGN_CENTRE_VERTICAL);
    auto* button = new wxButton(panel, wxID_ANY, numbered("Send"));
    add(button);
    // In a text field, the focus would make a caret blink.
    if (row == 0) button->SetFocus();
  }
  for (int column = 0; column < columns; column++) grid->AddGrowableCol(column, 1);
  auto* outer = new wxBoxSizer(wxVERTICAL);
  outer->Add(grid, 0, wxEXPAND | wxALL, GAP);
  panel->SetSizer(outer);
  return first;
}

wxFrame* NewBareFrame(wxSize size) {
  return new wxFrame(nullptr, wxID_ANY, "Benchmark", wxDefaultPosition, size, wxBORDER_NONE);
}

wxSize SizeAt(int frame) {
  const int swing = std::abs(frame % 60 - 30);
  return {1500 + 10 * swing + frame / 30, 880 + 4 * swing};
}

class Orders : public wxListCtrl {
 public:
  explicit Orders(wxWindow* parent)
      : wxListCtrl(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxLC_REPORT | wxLC_VIRTUAL) {}

  wxString OnGetItemText(long item, long column) const override {
    return wxString::Format("%s %ld", HEADINGS[column], 100000 + item * 7 + column);
  }
  int OnGetItemImage(long) const override { return -1; }
};

}  // namespace

// The frame is filled while hidden, so Freeze and Thaw would save nothing.
Scene LabelScene(int controls) {
  auto* frame = NewFrame();
  auto* panel = new wxScrolledWindow(frame);
  panel->SetScrollRate(0, 20);
  auto* label = FillForm(panel, controls);
  ShowFullScreen(frame);
  return {frame, [=](int n) { label->SetLabel(wxString::Format("Total %d", 1000 + n)); }};
}

Scene ListScene() {
  auto* frame = NewFrame();
  auto* list = new Orders(frame);
  // The only way to set the row height: wx adds 6 pixels to the images' height.
  auto* spacer = new wxImageList(1, ROW_HEIGHT - 6);
  spacer->Add(wxBitmap(1, ROW_HEIGHT - 6));
  list->AssignImageList(spacer, wxIMAGE_LIST_SMALL);
  for (const char* heading : HEADINGS) list->AppendColumn(heading, wxLIST_FORMAT_LEFT, 310);
  list->SetItemCount(10000);
  wxRect row;
  list->GetItemRect(0, row);
  if (row.height != ROW_HEIGHT) Fail(wxString::Format("The list's rows are %d pixels high.", row.height));
  ShowFullScreen(frame);
  return {frame, [=](int) { list->ScrollList(0, 3 * ROW_HEIGHT); }};
}

Scene ResizeScene() {
  auto* frame = NewBareFrame(SizeAt(0));
  FillForm(new wxPanel(frame), 200);
  frame->Show();
  return {frame, [=](int n) { frame->SetSize(SizeAt(n + 1)); }};
}

Scene FormScene() {
  auto* frame = NewFrame();
  frame->SetClientSize(800, 600);
  FillForm(new wxPanel(frame), 70, 5);
  frame->Show();
  return {frame, nullptr};
}

Scene GreetingScene() {
  auto* frame = NewFrame();
  frame->SetClientSize(400, 300);
  new wxStaticText(new wxPanel(frame), wxID_ANY, "Hello, world", wxPoint(20, 20));
  frame->Show();
  return {frame, nullptr};
}
