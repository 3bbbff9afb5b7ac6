<?xml version="1.0" encoding="UTF-8"?>
<!-- The messages that a test needs to play an input method, in wire order. wayland-protocols lacks this protocol. -->
<protocol name="input_method_v2">
  <interface name="zwp_input_method_manager_v2" version="1">
    <request name="get_input_method">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="id" type="new_id" interface="zwp_input_method_v2"/>
    </request>
  </interface>
  <interface name="zwp_input_method_v2" version="1">
    <request name="commit_string"><arg name="text" type="string"/></request>
    <request name="set_preedit_string">
      <arg name="text" type="string"/><arg name="begin" type="int"/><arg name="end" type="int"/>
    </request>
    <request name="delete_surrounding_text"><arg name="before" type="uint"/><arg name="after" type="uint"/></request>
    <request name="commit"><arg name="serial" type="uint"/></request>
    <event name="activate"/>
    <event name="deactivate"/>
    <event name="surrounding_text">
      <arg name="text" type="string"/><arg name="cursor" type="uint"/><arg name="anchor" type="uint"/>
    </event>
    <event name="text_change_cause"><arg name="cause" type="uint"/></event>
    <event name="content_type"><arg name="hint" type="uint"/><arg name="purpose" type="uint"/></event>
    <event name="done"/>
    <event name="unavailable"/>
  </interface>
</protocol>
