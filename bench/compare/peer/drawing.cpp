// The drawing cases: a full-screen window whose paint handler draws everything anew.
#include "scenes.h"
#include <memory>
#include <vector>
#include <wx/graphics.h>

namespace {

const int WIDTH = 1920, HEIGHT = 1080, SHAPES = 2000, COLOURS = 16;
using Draw = std::function<void(wxPaintDC&, int)>;

wxColour ColourOf(int i) { return wxColour(i * 53 % 200, i * 97 % 200, i * 151 % 200); }

template <class Tool>
std::vector<Tool> Tools() {
  std::vector<Tool> tools;
  for (int i = 0; i < COLOURS; i++) tools.emplace_back(ColourOf(i));
  return tools;
}

wxImage Pattern(int width, int height, bool hasAlpha) {
  wxImage image(width, height);
  if (hasAlpha) image.InitAlpha();
  for (int y = 0; y < height; y++) {
    for (int x = 0; x < width; x++) {
      image.SetRGB(x, y, x & 255, y & 255, (x ^ y) & 255);
      if (hasAlpha) image.SetAlpha(x, y, (x + y) >> 2 & 255);
    }
  }
  return image;
}

// Calls `shape(dc, index, x, y, frame)` for each of a frame's places.
template <class Shape>
Draw Scattered(Shape shape) {
  return [=](wxPaintDC& dc, int n) {
    dc.Clear();
    dc.SetPen(*wxTRANSPARENT_PEN);
    for (int i = 0; i < SHAPES; i++) shape(dc, i, (i * 337 + n * 3) % (WIDTH - 80), (i * 211 + n) % (HEIGHT - 40), n);
  };
}

template <class Shape>
Draw Filled(Shape shape) {
  return Scattered([=, brushes = Tools<wxBrush>()](wxDC& dc, int i, int x, int y, int) {
    dc.SetBrush(brushes[i % COLOURS]);
    shape(dc, x, y);
  });
}

Draw DrawingOf(const wxString& name) {
  if (name == "rectangles") return Filled([](wxDC& dc, int x, int y) { dc.DrawRectangle(x, y, 80, 40); });
  if (name == "ellipses") return Filled([](wxDC& dc, int x, int y) { dc.DrawEllipse(x, y, 80, 40); });
  if (name == "rounded") return Filled([](wxDC& dc, int x, int y) { dc.DrawRoundedRectangle(x, y, 80, 40, 8); });
  if (name == "lines") {
    return Scattered([pens = Tools<wxPen>()](wxDC& dc, int i, int x, int y, int) {
      dc.SetPen(pens[i % COLOURS]);
      if (i % 3) dc.DrawLine(x, y + i % 41, x + 80, y + 40 - i % 41);
      else dc.DrawLine(x + i % 80, y, x + 80 - i % 80, y + 40);
    });
  }
  if (name == "text") {
    return Scattered([](wxDC& dc, int i, int x, int y, int n) {
      dc.DrawText(wxString::Format("Item %d", 100000 + n * SHAPES + i), x, y);
    });
  }
  if (name == "fill") {
    std::vector<wxBrush> brushes;
    for (int i = 0; i < COLOURS; i++) {
      const wxColour colour = ColourOf(i);
      brushes.emplace_back(wxColour(colour.Red(), colour.Green(), colour.Blue(), 128));
    }
    return [=](wxPaintDC& dc, int n) {
      dc.Clear();
      dc.SetPen(*wxTRANSPARENT_PEN);
      dc.SetBrush(*wxBLACK_BRUSH);
      for (int x = 0; x < WIDTH; x += 240) dc.DrawRectangle(x, 0, 8, HEIGHT);
      dc.SetBrush(brushes[n % COLOURS]);
      dc.DrawRectangle(0, 0, WIDTH, HEIGHT);
    };
  }
  if (name == "blits") {
    return [bitmap = wxBitmap(Pattern(512, 512, true))](wxPaintDC& dc, int n) {
      dc.Clear();
      for (int i = 0; i < 8; i++) dc.DrawBitmap(bitmap, i % 4 * 440 + n % 64, i / 4 * 500 + n % 64);
    };
  }
  if (name == "scaled") {
    const auto bitmap = wxGraphicsRenderer::GetDefaultRenderer()->CreateBitmap(wxBitmap(Pattern(640, 360, false)));
    return [=](wxPaintDC& dc, int n) {
      dc.GetGraphicsContext()->DrawBitmap(bitmap, -8 - n, -8 - n, WIDTH + 16 + 2 * n, HEIGHT + 16 + 2 * n);
    };
  }
  Fail("There is no workload called " + name);
}

}  // namespace

Scene DrawingScene(const wxString& name) {
  auto* frame = NewFrame();
  auto* canvas = new wxWindow();
  canvas->SetBackgroundStyle(wxBG_STYLE_PAINT);
  canvas->Create(frame, wxID_ANY);
  auto current = std::make_shared<int>(0);
  canvas->Bind(wxEVT_PAINT, [=, draw = DrawingOf(name)](wxPaintEvent&) {
    // GTK buffers every window, so a wxBufferedPaintDC would only add a copy.
    wxPaintDC dc(canvas);
    dc.SetBackground(*wxWHITE_BRUSH);
    dc.SetTextForeground(*wxBLACK);
    draw(dc, *current);
  });
  ShowFullScreen(frame);
  return {frame, [=](int n) {
            *current = n;
            canvas->Refresh(false);
          }};
}
