// A text box with a list that is searched by words, in any order. What is typed is the value, so other spellings work too.
export default {
  template: `
    <q-select :model-value="text" :options="found" option-label="name" use-input fill-input hide-selected input-debounce="0"
        options-dense hide-dropdown-icon @filter="filter" @input-value="typed" @update:model-value="typed($event.name)">
      <template #append><q-icon name="search" size="xs" /></template>
      <template #option="{ itemProps, opt }">
        <q-item v-bind="itemProps">
          <q-item-section>{{ opt.name }}<q-item-label caption>{{ opt.about }}</q-item-label></q-item-section>
        </q-item>
      </template>
    </q-select>`,
  props: { first: String, names: Array },
  data() {
    return { text: this.first, found: [] };
  },
  methods: {
    filter(text, update) {
      const words = text.toLowerCase().split(/[\s,]+/);
      const matches = ({ name, about }) => words.every((word) => `${name} ${about}`.toLowerCase().includes(word));
      update(() => (this.found = this.names.filter(matches)));
    },
    typed(text) {
      if (text !== this.text) this.$emit("typed", (this.text = text));
    },
  },
};
