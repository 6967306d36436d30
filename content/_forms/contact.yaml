name: Contact
fields:
  name: { type: text, required: true }
  email: { type: email, required: true }
  message: { type: textarea }
  photo: { type: image_file }
