<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>Every route is pinned. {fault} Add vehicles, or pin fewer routes.</source>
      <translation>すべての路線が固定されています。{fault}車両を増やすか、固定する路線を減らしてください。</translation>
    </message>
    <message>
      <source>Improving the plan</source>
      <translation>計画を改善しています</translation>
    </message>
    <message>
      <source>Joining the zones that have trips takes at least {needed} links, but the routes can have only {most} between them. Add vehicles, or allow more stops.</source>
      <translation>トリップのあるゾーンを結ぶには少なくとも {needed} 本のリンクが必要ですが、全路線を合わせても {most} 本しか通れません。車両を増やすか、停留所数の上限を引き上げてください。</translation>
    </message>
    <message>
      <source>No route keeps all the limits on length, time, stops and terminals. Loosen one of them.</source>
      <translation>延長、所要時間、停留所数、起終点の制約をすべて満たす路線がありません。いずれかの制約を緩めてください。</translation>
    </message>
    <message>
      <source>No route within the limits passes these zones: {zones}. Loosen the limits, or make the zones optional and take their trips out of the demand.</source>
      <translation>制約を満たす路線は、次のゾーンを通れません: {zones}。制約を緩めるか、これらを任意のゾーンにして、そのトリップを需要から除いてください。</translation>
    </message>
    <message>
      <source>Routes that join the zones take at least {least:.1f} min in all, which is over the budget of {budget:g}. Raise the budget.</source>
      <translation>ゾーンを結ぶには路線所要時間が合計で少なくとも {least:.1f} 分必要で、上限の {budget:g} 分を超えます。上限を引き上げてください。</translation>
    </message>
    <message>
      <source>They do not connect every pair of zones with trips.</source>
      <translation>これらの路線では、トリップのあるゾーン間の一部がつながりません。</translation>
    </message>
  </context>
</TS>