// The results, from plain data. As elements of their own they took as long to send and draw as the sizing takes.
// The viewer lights the `data-parts` of a row while the pointer or the focus is on it.
export default {
  template: `
    <div>
      <div v-for="(note, index) in notes" :class="['note', { error: note.isFailure }]" :data-parts="note.parts">
        <div>{{ note.text }}</div>
        <q-btn v-if="note.button" label="Apply" icon="build" :aria-label="note.button" dense no-caps outline color="primary"
          @click="$emit('apply', index)" />
      </div>
      <div class="sizes">
        <div v-for="size in sizes" class="line" :data-parts="size.parts" :tabindex="size.parts && 0">
          <div>{{ size.title }}</div><div>{{ size.text }}</div>
        </div>
      </div>
      <div v-if="bars.length">
        <div class="heading">Utilisation</div>
        <div v-for="bar in bars" :title="bar.figures" :data-parts="bar.parts" tabindex="0">
          <div class="line"><div>{{ bar.title }}</div><div>{{ bar.text }}</div></div>
          <div class="meter"><div :class="bar.state" :style="{ width: bar.width }"></div></div>
        </div>
      </div>
      <div v-for="list in lists" class="listed">
        <div class="heading">{{ list.title }}</div>
        <div v-for="line in list.lines" class="quiet">{{ line }}</div>
      </div>
    </div>`,
  props: { notes: Array, sizes: Array, bars: Array, lists: Array },
};
