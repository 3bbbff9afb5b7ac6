// The wxGTK client: `peer SCENE WARM_UP FRAMES`. It prints its CPU milliseconds, and stays until it is ended.
#include <cstdio>
#include <ctime>
#include "gtk.h"
#include "scenes.h"

namespace {

const int SETTLE_MS = 250;

double CpuMilliseconds() {
  timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

void Report(double milliseconds) {
  std::fputs("bench: end\n", stderr);
  std::printf("%f\n", milliseconds);
  std::fflush(stdout);
}

class Peer : public wxApp {
 public:
  bool OnInit() override {
    g_object_set(gtk_settings_get_default(), "gtk-font-name", "Inter 10.5", "gtk-xft-antialias", 1, "gtk-xft-rgba",
                 "none", "gtk-xft-hintstyle", "hintslight", "gtk-enable-animations", 0, nullptr);
    wxUpdateUIEvent::SetMode(wxUPDATE_UI_PROCESS_SPECIFIED);
    wxIdleEvent::SetMode(wxIDLE_PROCESS_SPECIFIED);
    timer.Bind(wxEVT_TIMER, [this](wxTimerEvent&) { CallAfter(afterTimer); });
    const wxString name = argv[1];
    warmUp = wxAtoi(argv[2]);
    frames = wxAtoi(argv[3]);
    if (name == "greeting" || name == "form") {
      scene = name == "form" ? FormScene() : GreetingScene();
      WhenPainted([] { Report(CpuMilliseconds()); });
    } else if (name == "create") {
      scene = GreetingScene();
      WhenSettled([this] {
        start = CpuMilliseconds();
        scene = LabelScene(2000);
        WhenSettled([this] { Report(CpuMilliseconds() - start); });
      });
    } else {
      if (name == "label") scene = LabelScene(200);
      else if (name == "label-2000") scene = LabelScene(2000);
      else if (name == "list") scene = ListScene();
      else if (name == "resize") scene = ResizeScene();
      else scene = DrawingScene(name);
      WhenSettled([this] { gtk_widget_add_tick_callback(scene.frame->GetHandle(), Tick, this, nullptr); });
    }
    return true;
  }

 private:
  // GTK's frame clock ticks once for each of the compositor's frame callbacks.
  static int Tick(void*, void*, void* data) {
    auto& self = *static_cast<Peer*>(data);
    if (self.frame == self.warmUp) {
      std::fputs("bench: begin\n", stderr);
      self.start = CpuMilliseconds();
    }
    if (self.frame == self.warmUp + self.frames) {
      Report((CpuMilliseconds() - self.start) / self.frames);
      return false;
    }
    self.scene.step(self.frame++);
    return true;
  }

  // Goes on once the compositor has the scene's first frame.
  void WhenPainted(std::function<void()> next) {
    afterPaint = next;
    auto painted = [](void* clock, void* data) {
      auto& self = *static_cast<Peer*>(data);
      g_signal_handler_disconnect(clock, self.paintHandler);
      gdk_display_sync(gdk_display_get_default());
      self.CallAfter(self.afterPaint);
    };
    const int AFTER_OTHER_HANDLERS = 1;
    paintHandler = g_signal_connect_data(gtk_widget_get_frame_clock(scene.frame->GetHandle()), "after-paint", painted,
                                         this, nullptr, AFTER_OTHER_HANDLERS);
  }

  void WhenSettled(std::function<void()> next) {
    afterTimer = next;
    WhenPainted([this] { timer.StartOnce(SETTLE_MS); });
  }

  Scene scene;
  wxTimer timer;
  std::function<void()> afterPaint, afterTimer;
  unsigned long paintHandler = 0;
  int warmUp = 0, frames = 0, frame = 0;
  double start = 0;
};

}  // namespace

wxIMPLEMENT_APP(Peer);
