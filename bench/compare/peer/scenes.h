// The wxGTK side of each workload. Keep it in step with ../wayframe/.
#pragma once
#include <functional>
#include <wx/wx.h>

// Makes the change for a numbered frame.
using Step = std::function<void(int)>;

// A shown frame, and what changes in it.
struct Scene {
  wxFrame* frame;
  Step step;
};

Scene LabelScene(int controls);
Scene ListScene();
Scene ResizeScene();
Scene FormScene();
Scene GreetingScene();
Scene DrawingScene(const wxString& name);

[[noreturn]] inline void Fail(const wxString& message) {
  wxFprintf(stderr, "%s\n", message);
  std::_Exit(1);
}

inline wxFrame* NewFrame() {
  return new wxFrame(nullptr, wxID_ANY, "Benchmark", wxDefaultPosition, wxSize(1920, 1080));
}

inline void ShowFullScreen(wxFrame* frame) {
  frame->ShowFullScreen(true);
  frame->Show();
}
